      * Give each ticket number a check digit.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TICKETS.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TICKET                 PIC 9(5).
       01  CHECK-DIGIT            PIC 9.

       PROCEDURE DIVISION.
           PERFORM ASK
           PERFORM UNTIL TICKET = 0
      * Call it here.
               DISPLAY TICKET '-' CHECK-DIGIT
               PERFORM ASK
           END-PERFORM
           STOP RUN.

       ASK.
           DISPLAY 'Ticket? ' WITH NO ADVANCING
           ACCEPT TICKET.
       END PROGRAM TICKETS.

      * Write the subprogram here.

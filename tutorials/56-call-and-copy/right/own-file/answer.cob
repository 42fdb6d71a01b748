      * Calls a subprogram that is in a file of its own.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TICKETS.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TICKET                 PIC 9(5).
       01  CHECK-DIGIT            PIC 9.

       PROCEDURE DIVISION.
           PERFORM ASK
           PERFORM UNTIL TICKET = 0
               CALL 'CHECKSUM' USING TICKET CHECK-DIGIT
               DISPLAY TICKET '-' CHECK-DIGIT
               PERFORM ASK
           END-PERFORM
           STOP RUN.

       ASK.
           DISPLAY 'Ticket? ' WITH NO ADVANCING
           ACCEPT TICKET.

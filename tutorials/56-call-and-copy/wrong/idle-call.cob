      * Does the sum itself, and calls a subprogram that does nothing.
      * refused: call
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TICKETS.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TICKET                 PIC 9(5).
       01  CHECK-DIGIT            PIC 9.
       01  DIGITS.
           05 D                   PIC 9 OCCURS 5 TIMES.

       PROCEDURE DIVISION.
           PERFORM ASK
           PERFORM UNTIL TICKET = 0
               CALL 'CHECKSUM' USING TICKET CHECK-DIGIT
               MOVE TICKET TO DIGITS
               COMPUTE CHECK-DIGIT = FUNCTION MOD(D(1) + 2 * D(2)
                   + 3 * D(3) + 4 * D(4) + 5 * D(5), 10)
               DISPLAY TICKET '-' CHECK-DIGIT
               PERFORM ASK
           END-PERFORM
           STOP RUN.

       ASK.
           DISPLAY 'Ticket? ' WITH NO ADVANCING
           ACCEPT TICKET.
       END PROGRAM TICKETS.

       IDENTIFICATION DIVISION.
       PROGRAM-ID. CHECKSUM.

       DATA DIVISION.
       LINKAGE SECTION.
       01  TICKET                 PIC 9(5).
       01  ANSWER                 PIC 9.

       PROCEDURE DIVISION USING TICKET ANSWER.
           GOBACK.
       END PROGRAM CHECKSUM.

      * Relies on VALUE, which a subprogram gets only once.
      * refused: two digits swapped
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
       END PROGRAM TICKETS.

       IDENTIFICATION DIVISION.
       PROGRAM-ID. CHECKSUM.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  PLACE                  PIC 9.
       01  TOTAL                  PIC 999 VALUE 0.
       LINKAGE SECTION.
       01  DIGITS.
           05 DIGIT               PIC 9 OCCURS 5 TIMES.
       01  ANSWER                 PIC 9.

       PROCEDURE DIVISION USING DIGITS ANSWER.
           PERFORM VARYING PLACE FROM 1 BY 1 UNTIL PLACE > 5
               COMPUTE TOTAL = TOTAL + DIGIT(PLACE) * PLACE
           END-PERFORM
           COMPUTE ANSWER = FUNCTION MOD(TOTAL, 10)
           GOBACK.
       END PROGRAM CHECKSUM.

      * Work out the check digit of a ticket.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CHECKSUM.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  PLACE                  PIC 9.
       01  TOTAL                  PIC 999.
       LINKAGE SECTION.
       01  DIGITS.
           05 DIGIT               PIC 9 OCCURS 5 TIMES.
       01  ANSWER                 PIC 9.

       PROCEDURE DIVISION USING DIGITS ANSWER.
           MOVE 0 TO TOTAL
           PERFORM VARYING PLACE FROM 1 BY 1 UNTIL PLACE > 5
               COMPUTE TOTAL = TOTAL + DIGIT(PLACE) * PLACE
           END-PERFORM
           COMPUTE ANSWER = FUNCTION MOD(TOTAL, 10)
           GOBACK.

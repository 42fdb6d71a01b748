      * Takes the digits off by division, in local storage.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TICKETS.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TICKET                 PIC 9(5).
       01  CHECK-DIGIT            PIC 9.

       PROCEDURE DIVISION.
           PERFORM ASK
           PERFORM UNTIL TICKET = 0
               CALL 'CHECKSUM' USING BY CONTENT TICKET
                   BY REFERENCE CHECK-DIGIT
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
       LOCAL-STORAGE SECTION.
       01  WEIGHT                 PIC 9.
       01  DIGIT                  PIC 9.
       01  TOTAL                  PIC 999 VALUE 0.
       LINKAGE SECTION.
       01  REST                   PIC 9(5).
       01  ANSWER                 PIC 9.

       PROCEDURE DIVISION USING REST ANSWER.
           PERFORM VARYING WEIGHT FROM 5 BY -1 UNTIL WEIGHT = 0
               COMPUTE DIGIT = FUNCTION MOD(REST, 10)
               DIVIDE 10 INTO REST
               COMPUTE TOTAL = TOTAL + DIGIT * WEIGHT
           END-PERFORM
           MOVE TOTAL(3:1) TO ANSWER
           EXIT PROGRAM.
       END PROGRAM CHECKSUM.

      * Count the birds seen from the hide.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BIRDCOUNT.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT BIRD-FILE ASSIGN TO 'birds.dat'
               ORGANIZATION IS INDEXED
               ACCESS IS DYNAMIC
               RECORD KEY IS BIRD.

       DATA DIVISION.
       FILE SECTION.
       FD  BIRD-FILE.
       01  BIRD-RECORD.
           05 BIRD                PIC X(10).
           05 TIMES-SEEN          PIC 999.

       WORKING-STORAGE SECTION.
       01  TYPED                  PIC X(10).
       01  BIRD-FLAG              PIC X VALUE 'N'.
           88 NO-MORE-BIRDS       VALUE 'Y'.

       PROCEDURE DIVISION.
           OPEN I-O BIRD-FILE
           PERFORM ASK
           PERFORM UNTIL TYPED = SPACES
               PERFORM COUNT-BIRD
               PERFORM ASK
           END-PERFORM
           PERFORM LIST-BIRDS
           CLOSE BIRD-FILE
           STOP RUN.

       ASK.
           DISPLAY 'Bird? ' WITH NO ADVANCING
           ACCEPT TYPED.

       COUNT-BIRD.
           MOVE TYPED TO BIRD
           READ BIRD-FILE
               INVALID KEY
                   MOVE 1 TO TIMES-SEEN
                   WRITE BIRD-RECORD END-WRITE
               NOT INVALID KEY
                   ADD 1 TO TIMES-SEEN
                   REWRITE BIRD-RECORD END-REWRITE
           END-READ.

       LIST-BIRDS.
           MOVE LOW-VALUES TO BIRD
           START BIRD-FILE KEY IS >= BIRD
               INVALID KEY SET NO-MORE-BIRDS TO TRUE
           END-START
           PERFORM UNTIL NO-MORE-BIRDS
               READ BIRD-FILE NEXT
                   AT END SET NO-MORE-BIRDS TO TRUE
                   NOT AT END DISPLAY BIRD TIMES-SEEN
               END-READ
           END-PERFORM.

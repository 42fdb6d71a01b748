      * Tries the WRITE first, and opens the file again to list it.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BIRDCOUNT.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT BIRD-FILE ASSIGN TO 'birds.dat'
               ORGANIZATION IS INDEXED
               ACCESS IS DYNAMIC
               RECORD KEY IS BIRD
               FILE STATUS IS BIRD-STATUS.

       DATA DIVISION.
       FILE SECTION.
       FD  BIRD-FILE.
       01  BIRD-RECORD.
           05 BIRD                PIC X(10).
           05 TIMES-SEEN          PIC 999.

       WORKING-STORAGE SECTION.
       01  TYPED                  PIC X(10).
       01  BIRD-STATUS            PIC XX.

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
           MOVE 1 TO TIMES-SEEN
           WRITE BIRD-RECORD
           IF BIRD-STATUS = '22'
               READ BIRD-FILE
               ADD 1 TO TIMES-SEEN
               REWRITE BIRD-RECORD
           END-IF.

       LIST-BIRDS.
           CLOSE BIRD-FILE
           OPEN INPUT BIRD-FILE
           READ BIRD-FILE NEXT
           PERFORM UNTIL BIRD-STATUS NOT = '00'
               DISPLAY BIRD TIMES-SEEN
               READ BIRD-FILE NEXT
           END-PERFORM.

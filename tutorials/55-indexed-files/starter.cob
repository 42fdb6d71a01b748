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
      * Count the bird that is named in TYPED.
           CONTINUE.

       LIST-BIRDS.
      * List the file, from the top.
           CONTINUE.

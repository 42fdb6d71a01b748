      * Show what the file of birds holds.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CENSUS.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT BIRD-FILE ASSIGN TO 'birds.dat'
               ORGANIZATION IS INDEXED
               ACCESS IS SEQUENTIAL
               RECORD KEY IS BIRD.

       DATA DIVISION.
       FILE SECTION.
       FD  BIRD-FILE.
       01  BIRD-RECORD.
           05 BIRD                PIC X(10).
           05 TIMES-SEEN          PIC 999.

       WORKING-STORAGE SECTION.
       01  BIRD-FLAG              PIC X VALUE 'N'.
           88 NO-MORE-BIRDS       VALUE 'Y'.

       PROCEDURE DIVISION.
           OPEN INPUT BIRD-FILE
           PERFORM UNTIL NO-MORE-BIRDS
               READ BIRD-FILE
                   AT END
                       SET NO-MORE-BIRDS TO TRUE
                   NOT AT END
                       DISPLAY BIRD TIMES-SEEN
               END-READ
           END-PERFORM
           CLOSE BIRD-FILE
           STOP RUN.

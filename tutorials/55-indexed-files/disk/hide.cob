      * Build the indexed file of birds from a list of them.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. HIDE.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LIST-FILE ASSIGN TO 'seen.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT BIRD-FILE ASSIGN TO 'birds.dat'
               ORGANIZATION IS INDEXED
               ACCESS IS RANDOM
               RECORD KEY IS BIRD.

       DATA DIVISION.
       FILE SECTION.
       FD  LIST-FILE.
       01  LIST-RECORD            PIC X(13).
       FD  BIRD-FILE.
       01  BIRD-RECORD.
           05 BIRD                PIC X(10).
           05 TIMES-SEEN          PIC 999.

       WORKING-STORAGE SECTION.
       01  LIST-FLAG              PIC X VALUE 'N'.
           88 LIST-ENDED          VALUE 'Y'.

       PROCEDURE DIVISION.
           OPEN INPUT LIST-FILE OUTPUT BIRD-FILE
           PERFORM UNTIL LIST-ENDED
               READ LIST-FILE
                   AT END
                       SET LIST-ENDED TO TRUE
                   NOT AT END
                       PERFORM STORE-RECORD
               END-READ
           END-PERFORM
           CLOSE LIST-FILE BIRD-FILE
           STOP RUN.

       STORE-RECORD.
           WRITE BIRD-RECORD FROM LIST-RECORD
               INVALID KEY DISPLAY 'Listed twice: ' BIRD
           END-WRITE.

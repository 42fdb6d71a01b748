      * Build the indexed file of animals from a list of them.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STABLE.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LIST-FILE ASSIGN TO 'animals.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT ANIMAL-FILE ASSIGN TO 'animals.dat'
               ORGANIZATION IS INDEXED
               ACCESS IS RANDOM
               RECORD KEY IS TAG
               ALTERNATE RECORD KEY IS SPECIES WITH DUPLICATES.

       DATA DIVISION.
       FILE SECTION.
       FD  LIST-FILE.
       01  LIST-RECORD            PIC X(21).
       FD  ANIMAL-FILE.
       01  ANIMAL.
           05 TAG                 PIC XXX.
           05 ANIMAL-NAME         PIC X(10).
           05 SPECIES             PIC X(8).

       WORKING-STORAGE SECTION.
       01  LIST-FLAG              PIC X VALUE 'N'.
           88 LIST-ENDED          VALUE 'Y'.

       PROCEDURE DIVISION.
           OPEN INPUT LIST-FILE OUTPUT ANIMAL-FILE
           PERFORM UNTIL LIST-ENDED
               READ LIST-FILE
                   AT END
                       SET LIST-ENDED TO TRUE
                   NOT AT END
                       PERFORM STORE-RECORD
               END-READ
           END-PERFORM
           CLOSE LIST-FILE ANIMAL-FILE
           STOP RUN.

       STORE-RECORD.
           WRITE ANIMAL FROM LIST-RECORD
               INVALID KEY DISPLAY 'Listed twice: ' TAG
           END-WRITE.

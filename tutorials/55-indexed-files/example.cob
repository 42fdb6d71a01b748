      * The register of an animal sanctuary.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SANCTUARY.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ANIMAL-FILE ASSIGN TO 'animals.dat'
               ORGANIZATION IS INDEXED
               ACCESS IS DYNAMIC
               RECORD KEY IS TAG
               ALTERNATE RECORD KEY IS SPECIES WITH DUPLICATES.

       DATA DIVISION.
       FILE SECTION.
       FD  ANIMAL-FILE.
       01  ANIMAL.
           05 TAG                 PIC XXX.
           05 ANIMAL-NAME         PIC X(10).
           05 SPECIES             PIC X(8).

       WORKING-STORAGE SECTION.
       01  REQUEST.
           05 ACTION              PIC X(5).
           05 DETAILS             PIC X(21).
       01  LIST-FLAG              PIC X.
           88 LIST-ENDED          VALUE 'Y' FALSE 'N'.

       PROCEDURE DIVISION.
           OPEN I-O ANIMAL-FILE
           PERFORM WITH TEST AFTER UNTIL REQUEST = SPACES
               DISPLAY 'find, take, name, home or list? '
                   WITH NO ADVANCING
               ACCEPT REQUEST
               EVALUATE ACTION
                   WHEN 'find' PERFORM FIND-ANIMAL
                   WHEN 'take' PERFORM ADD-ANIMAL
                   WHEN 'name' PERFORM NAME-ANIMAL
                   WHEN 'home' PERFORM SEND-HOME
                   WHEN 'list' PERFORM LIST-SPECIES
               END-EVALUATE
           END-PERFORM
           CLOSE ANIMAL-FILE
           STOP RUN.

       FIND-ANIMAL.
           MOVE DETAILS(1:3) TO TAG
           READ ANIMAL-FILE
               INVALID KEY DISPLAY 'No such tag'
               NOT INVALID KEY DISPLAY TAG ' ' ANIMAL-NAME SPECIES
           END-READ.

       ADD-ANIMAL.
           WRITE ANIMAL FROM DETAILS
               INVALID KEY DISPLAY 'That tag is taken'
           END-WRITE.

       NAME-ANIMAL.
           MOVE DETAILS(1:3) TO TAG
           READ ANIMAL-FILE
               INVALID KEY DISPLAY 'No such tag'
               NOT INVALID KEY
                   MOVE DETAILS(5:10) TO ANIMAL-NAME
                   REWRITE ANIMAL
           END-READ.

       SEND-HOME.
           MOVE DETAILS(1:3) TO TAG
           DELETE ANIMAL-FILE
               INVALID KEY DISPLAY 'No such tag'
           END-DELETE.

       LIST-SPECIES.
           MOVE DETAILS(1:8) TO SPECIES
           START ANIMAL-FILE KEY IS = SPECIES
               INVALID KEY DISPLAY 'We have none'
               NOT INVALID KEY PERFORM LIST-FROM-HERE
           END-START.

       LIST-FROM-HERE.
           SET LIST-ENDED TO FALSE
           PERFORM NEXT-ANIMAL
           PERFORM UNTIL LIST-ENDED OR SPECIES NOT = DETAILS(1:8)
               DISPLAY TAG ' ' ANIMAL-NAME
               PERFORM NEXT-ANIMAL
           END-PERFORM.

       NEXT-ANIMAL.
           READ ANIMAL-FILE NEXT
               AT END SET LIST-ENDED TO TRUE
           END-READ.

      * Marks the end of a file with 999, which is a card's number.
      * refused: the lowest and highest cards
       IDENTIFICATION DIVISION.
       PROGRAM-ID. LOYALTY.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT OLD-FILE ASSIGN TO 'cards.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT VISIT-FILE ASSIGN TO 'visits.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT NEW-FILE ASSIGN TO 'newcards.txt'
               ORGANIZATION IS LINE SEQUENTIAL.

       DATA DIVISION.
       FILE SECTION.
       FD  OLD-FILE.
       01  OLD-RECORD.
           05 OLD-KEY             PIC XXX.
           05 FILLER              PIC X(12).
       FD  VISIT-FILE.
       01  VISIT-RECORD.
           05 VISIT-KEY           PIC XXX.
           05 VISIT-POINTS        PIC 999.
       FD  NEW-FILE.
       01  NEW-RECORD             PIC X(15).

       WORKING-STORAGE SECTION.
       01  CARD.
           05 CARD-KEY            PIC XXX.
           05 CARD-HOLDER         PIC X(8).
           05 CARD-POINTS         PIC 9(4).

       PROCEDURE DIVISION.
           OPEN INPUT OLD-FILE VISIT-FILE OUTPUT NEW-FILE
           PERFORM READ-OLD
           PERFORM READ-VISIT
           PERFORM ONE-KEY
               UNTIL OLD-KEY = '999' AND VISIT-KEY = '999'
           CLOSE OLD-FILE VISIT-FILE NEW-FILE
           STOP RUN.

       ONE-KEY.
           IF OLD-KEY <= VISIT-KEY
               MOVE OLD-RECORD TO CARD
               PERFORM READ-OLD
               PERFORM UNTIL VISIT-KEY NOT = CARD-KEY
                   ADD VISIT-POINTS TO CARD-POINTS
                   PERFORM READ-VISIT
               END-PERFORM
               WRITE NEW-RECORD FROM CARD
           ELSE
               DISPLAY 'No card ' VISIT-KEY
               PERFORM READ-VISIT
           END-IF.

       READ-OLD.
           READ OLD-FILE
               AT END MOVE '999' TO OLD-KEY
           END-READ.

       READ-VISIT.
           READ VISIT-FILE
               AT END MOVE '999' TO VISIT-KEY
           END-READ.

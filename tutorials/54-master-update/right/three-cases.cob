      * Does one thing at each turn: the keys are less, equal or more.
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
           05 FILLER              PIC X(8).
           05 OLD-POINTS          PIC 9(4).
       FD  VISIT-FILE.
       01  VISIT-RECORD.
           05 VISIT-KEY           PIC XXX.
           05 VISIT-POINTS        PIC 999.
       FD  NEW-FILE.
       01  NEW-RECORD             PIC X(15).

       PROCEDURE DIVISION.
           OPEN INPUT OLD-FILE VISIT-FILE OUTPUT NEW-FILE
           PERFORM READ-OLD
           PERFORM READ-VISIT
           PERFORM ONE-KEY
               UNTIL OLD-KEY = HIGH-VALUES AND VISIT-KEY = HIGH-VALUES
           CLOSE OLD-FILE VISIT-FILE NEW-FILE
           STOP RUN.

       ONE-KEY.
           EVALUATE TRUE
               WHEN OLD-KEY < VISIT-KEY
                   WRITE NEW-RECORD FROM OLD-RECORD
                   PERFORM READ-OLD
               WHEN OLD-KEY = VISIT-KEY
                   ADD VISIT-POINTS TO OLD-POINTS
                   PERFORM READ-VISIT
               WHEN OTHER
                   DISPLAY 'No card ' VISIT-KEY
                   PERFORM READ-VISIT
           END-EVALUATE.

       READ-OLD.
           READ OLD-FILE
               AT END MOVE HIGH-VALUES TO OLD-KEY
           END-READ.

       READ-VISIT.
           READ VISIT-FILE
               AT END MOVE HIGH-VALUES TO VISIT-KEY
           END-READ.

      * Make tomorrow's stock file from today's and the day's changes.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. RESTOCK.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT OLD-FILE ASSIGN TO 'stock.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT CHANGE-FILE ASSIGN TO 'changes.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT NEW-FILE ASSIGN TO 'newstock.txt'
               ORGANIZATION IS LINE SEQUENTIAL.

       DATA DIVISION.
       FILE SECTION.
       FD  OLD-FILE.
       01  OLD-RECORD.
           05 OLD-KEY             PIC XXX.
           05 FILLER              PIC X(13).
       FD  CHANGE-FILE.
       01  CHANGE-RECORD.
           05 CHANGE-KEY          PIC XXX.
           05 CHANGE-KIND         PIC X.
              88 ADDITION         VALUE 'A'.
              88 DELETION         VALUE 'D'.
              88 RECEIPT          VALUE 'R'.
              88 SALE             VALUE 'S'.
           05 CHANGE-AMOUNT       PIC 999.
           05 CHANGE-NAME         PIC X(10).
       FD  NEW-FILE.
       01  NEW-RECORD             PIC X(16).

       WORKING-STORAGE SECTION.
       01  ITEM.
           05 THIS-KEY            PIC XXX.
           05 ITEM-NAME           PIC X(10).
           05 IN-STOCK            PIC 999.
       01  ITEM-FLAG              PIC X.
           88 ITEM-EXISTS         VALUE 'Y' FALSE 'N'.

       PROCEDURE DIVISION.
           OPEN INPUT OLD-FILE CHANGE-FILE OUTPUT NEW-FILE
           PERFORM READ-OLD
           PERFORM READ-CHANGE
           PERFORM ONE-KEY
               UNTIL OLD-KEY = HIGH-VALUES AND CHANGE-KEY = HIGH-VALUES
           CLOSE OLD-FILE CHANGE-FILE NEW-FILE
           STOP RUN.

       ONE-KEY.
           IF OLD-KEY <= CHANGE-KEY
               MOVE OLD-RECORD TO ITEM
               SET ITEM-EXISTS TO TRUE
               PERFORM READ-OLD
           ELSE
               MOVE CHANGE-KEY TO THIS-KEY
               SET ITEM-EXISTS TO FALSE
           END-IF
           PERFORM ONE-CHANGE UNTIL CHANGE-KEY NOT = THIS-KEY
           IF ITEM-EXISTS
               WRITE NEW-RECORD FROM ITEM
           END-IF.

       ONE-CHANGE.
           EVALUATE TRUE
               WHEN ADDITION AND NOT ITEM-EXISTS
                   MOVE CHANGE-NAME TO ITEM-NAME
                   MOVE CHANGE-AMOUNT TO IN-STOCK
                   SET ITEM-EXISTS TO TRUE
               WHEN DELETION AND ITEM-EXISTS
                   SET ITEM-EXISTS TO FALSE
               WHEN RECEIPT AND ITEM-EXISTS
                   ADD CHANGE-AMOUNT TO IN-STOCK
               WHEN SALE AND ITEM-EXISTS AND CHANGE-AMOUNT <= IN-STOCK
                   SUBTRACT CHANGE-AMOUNT FROM IN-STOCK
               WHEN OTHER
                   DISPLAY 'Refused: ' CHANGE-RECORD
           END-EVALUATE
           PERFORM READ-CHANGE.

       READ-OLD.
           READ OLD-FILE
               AT END MOVE HIGH-VALUES TO OLD-KEY
           END-READ.

       READ-CHANGE.
           READ CHANGE-FILE
               AT END MOVE HIGH-VALUES TO CHANGE-KEY
           END-READ.

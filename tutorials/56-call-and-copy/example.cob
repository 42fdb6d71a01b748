      * The post office counter.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. COUNTER.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY 'parcel.cpy'.
       COPY 'parcel.cpy' REPLACING ==PARCEL== BY ==POSTCARD==.
       01  PRICE                  PIC 999V99.

       PROCEDURE DIVISION.
           DISPLAY 'Grams? ' WITH NO ADVANCING
           ACCEPT GRAMS OF PARCEL
           DISPLAY 'H for home, A for abroad? ' WITH NO ADVANCING
           ACCEPT ZONE OF PARCEL
           CALL 'POSTAGE' USING PARCEL PRICE
           CALL 'STAMP' USING BY CONTENT PRICE

           MOVE CORRESPONDING PARCEL TO POSTCARD
           MOVE 5 TO GRAMS OF POSTCARD
           DISPLAY 'And a card to say that it is coming:'
           CALL 'POSTAGE' USING POSTCARD PRICE
           CALL 'STAMP' USING BY CONTENT PRICE
           STOP RUN.
       END PROGRAM COUNTER.

      * Print a stamp, with a serial number.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STAMP.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SERIAL                 PIC 999 VALUE 0.
       01  AMOUNT-OUT             PIC $$$9.99.
       LINKAGE SECTION.
       01  AMOUNT                 PIC 999V99.

       PROCEDURE DIVISION USING AMOUNT.
           ADD 1 TO SERIAL
           MOVE AMOUNT TO AMOUNT-OUT
           DISPLAY '[ No. ' SERIAL AMOUNT-OUT ' ]'
           GOBACK.
       END PROGRAM STAMP.

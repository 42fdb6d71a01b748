      * A cocoa machine that takes coins until it is paid.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. COCOA.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  PRICE                  PIC 999 VALUE 120.
       01  PAID                   PIC 999 VALUE 0.
       01  COIN                   PIC 999.
       01  N                      PIC 99.

       PROCEDURE DIVISION.
           PERFORM UNTIL PAID >= PRICE
               DISPLAY 'Coin? ' WITH NO ADVANCING
               ACCEPT COIN
               PERFORM TAKE-COIN
           END-PERFORM
           IF PAID > PRICE
               SUBTRACT PRICE FROM PAID
               IF PAID > 50
                   DISPLAY 'Plenty of change: ' WITH NO ADVANCING
               END-IF
               DISPLAY PAID ' cents back'
           END-IF
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 3
               DISPLAY 'glug ' WITH NO ADVANCING
           END-PERFORM
           DISPLAY 'Mind, it is hot'
           STOP RUN.

       TAKE-COIN.
           EVALUATE COIN
               WHEN 10
               WHEN 25
               WHEN 100
                   ADD COIN TO PAID
               WHEN 1 THRU 9
                   DISPLAY 'Too small to bother with'
               WHEN 0
                   CONTINUE
               WHEN OTHER
                   DISPLAY 'Is that a button?'
           END-EVALUATE.

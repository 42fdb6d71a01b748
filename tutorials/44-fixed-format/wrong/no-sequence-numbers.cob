      * Rubs out the sequence numbers, and leaves the long card.
      * refused: 72
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CARPET.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  WS-LENGTH              PIC 99V9.
       01  WS-WIDTH               PIC 99V9.
       01  WS-PRICE-A-METRE       PIC 99V99 VALUE 22.50.
       01  WS-TOTAL               PIC 9(6)V99.
       01  WS-TOTAL-OUT           PIC $$$$,$$9.99.

       PROCEDURE DIVISION.
       100-MAIN.
           DISPLAY 'Length? ' WITH NO ADVANCING
           ACCEPT WS-LENGTH
           DISPLAY 'Width?  ' WITH NO ADVANCING
           ACCEPT WS-WIDTH
           PERFORM 200-QUOTE
           STOP RUN.

       200-QUOTE.
           COMPUTE WS-TOTAL ROUNDED = WS-LENGTH * WS-WIDTH * WS-PRICE-A-METRE
           ADD 40 TO WS-TOTAL
           MOVE WS-TOTAL TO WS-TOTAL-OUT
           DISPLAY 'Total ' WS-TOTAL-OUT.

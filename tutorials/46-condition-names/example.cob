      * Sell tickets at the gate of a castle.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CASTLE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  REPLY                  PIC XX.
           88 GATE-CLOSING        VALUE 'q' 'Q'.
       01  AGE                    PIC 99.
           88 INFANT              VALUE 0 THRU 4.
           88 CHILD               VALUE 5 THRU 15.
           88 SENIOR              VALUE 65 THRU 99.
           88 HALF-PRICE          VALUE 5 THRU 15, 65 THRU 99.
       01  TOUR-FLAG              PIC X VALUE 'N'.
           88 GUIDE-NEEDED        VALUE 'Y' FALSE 'N'.

       PROCEDURE DIVISION.
           PERFORM ASK-AGE
           PERFORM UNTIL GATE-CLOSING
               IF REPLY IS NUMERIC
                   MOVE REPLY TO AGE
                   PERFORM SELL-TICKET
               ELSE
                   DISPLAY 'Two digits, please'
               END-IF
               PERFORM ASK-AGE
           END-PERFORM
           IF GUIDE-NEEDED
               DISPLAY 'Fetch the guide with the dragon costume'
           END-IF
           STOP RUN.

       ASK-AGE.
           DISPLAY 'Age? (2 digits, or q) ' WITH NO ADVANCING
           ACCEPT REPLY.

       SELL-TICKET.
           EVALUATE TRUE
               WHEN INFANT
                   DISPLAY 'Free'
               WHEN HALF-PRICE
                   DISPLAY '$6'
               WHEN OTHER
                   DISPLAY '$12'
           END-EVALUATE
           IF CHILD OR SENIOR
               DISPLAY 'Ask about the guided tour'
           END-IF
           IF CHILD
               SET GUIDE-NEEDED TO TRUE
           END-IF.

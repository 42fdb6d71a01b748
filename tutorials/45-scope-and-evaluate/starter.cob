      * Keep the score in a short game of darts.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DARTS.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TO-GO                  PIC 999 VALUE 101.
       01  DART                   PIC 999.

       PROCEDURE DIVISION.
      * Play here. These two lines belong inside your loop.
           DISPLAY 'Throw? ' WITH NO ADVANCING
           ACCEPT DART
           STOP RUN.

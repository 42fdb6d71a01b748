      * When is a library book due, and what is the fine?
       IDENTIFICATION DIVISION.
       PROGRAM-ID. OVERDUE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  BORROWED               PIC 9(8).
       01  TODAY                  PIC 9(8).
       01  DUE-DAY                PIC 9(7).
       01  DAYS-LATE              PIC S9(7).
       01  DUE-OUT                PIC 9999/99/99.
       01  DAYS-OUT               PIC Z(6)9.
       01  FINE-OUT               PIC $9.99.

       PROCEDURE DIVISION.
           DISPLAY 'Borrowed? (YYYYMMDD) ' WITH NO ADVANCING
           ACCEPT BORROWED
      * Work out the due date and the fine.
           STOP RUN.

      * Replaces only one blank of the mark.
      * refused: titles of one and two letters
       IDENTIFICATION DIVISION.
       PROGRAM-ID. READING.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TYPED                  PIC X(60).
       01  BOOK-TITLE             PIC X(30).
       01  WRITER                 PIC X(30).
       01  YEAR                   PIC X(4).
       01  SHELF-MARK             PIC X(5).
       01  LIST-LINE              PIC X(76).

       PROCEDURE DIVISION.
           PERFORM ASK-BOOK
           PERFORM UNTIL TYPED = SPACES
               PERFORM MAKE-ENTRY
               DISPLAY LIST-LINE
               PERFORM ASK-BOOK
           END-PERFORM
           STOP RUN.

       ASK-BOOK.
           DISPLAY 'Book? ' WITH NO ADVANCING
           ACCEPT TYPED.

       MAKE-ENTRY.
           UNSTRING TYPED DELIMITED BY ';'
               INTO BOOK-TITLE WRITER YEAR
           END-UNSTRING
           MOVE BOOK-TITLE(1:3) TO SHELF-MARK
           MOVE YEAR(3:2) TO SHELF-MARK(4:2)
           INSPECT SHELF-MARK REPLACING FIRST ' ' BY '-'
           MOVE SPACES TO LIST-LINE
           STRING WRITER DELIMITED BY '  '
                  ' (' YEAR '), ' DELIMITED BY SIZE
                  BOOK-TITLE DELIMITED BY '  '
                  ' [' SHELF-MARK ']' DELIMITED BY SIZE
               INTO LIST-LINE
           END-STRING.

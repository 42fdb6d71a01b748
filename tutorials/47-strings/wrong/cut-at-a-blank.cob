      * Takes the title only as far as its first blank.
      * refused: a blank in the shelf mark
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
           INSPECT SHELF-MARK REPLACING ALL ' ' BY '-'
           MOVE SPACES TO LIST-LINE
           STRING WRITER DELIMITED BY '  '
                  ' (' YEAR '), ' DELIMITED BY SIZE
                  BOOK-TITLE DELIMITED BY SPACE
                  ' [' SHELF-MARK ']' DELIMITED BY SIZE
               INTO LIST-LINE
           END-STRING.

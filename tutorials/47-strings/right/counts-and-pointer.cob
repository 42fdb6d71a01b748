      * Takes each part by its length, and builds the line with a
      * pointer.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. READING.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TYPED                  PIC X(60).
       01  BOOK-TITLE             PIC X(30).
       01  WRITER                 PIC X(30).
       01  YEAR                   PIC X(4).
       01  TITLE-SIZE             PIC 99.
       01  WRITER-SIZE            PIC 99.
       01  NEXT-PLACE             PIC 99.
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
               INTO BOOK-TITLE COUNT IN TITLE-SIZE
                    WRITER COUNT IN WRITER-SIZE
                    YEAR
           END-UNSTRING
           STRING BOOK-TITLE(1:3) YEAR(3:) DELIMITED BY SIZE
               INTO SHELF-MARK
           END-STRING
           INSPECT SHELF-MARK CONVERTING ' ' TO '-'
           MOVE WRITER TO LIST-LINE
           COMPUTE NEXT-PLACE = WRITER-SIZE + 2
           STRING '(' YEAR '), ' BOOK-TITLE(1:TITLE-SIZE)
                  ' [' SHELF-MARK ']' DELIMITED BY SIZE
               INTO LIST-LINE WITH POINTER NEXT-PLACE
           END-STRING.

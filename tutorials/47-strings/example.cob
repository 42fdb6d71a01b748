      * Make a conference badge from one typed line.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BADGE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TYPED                  PIC X(50).
       01  FIRST-NAME             PIC X(15).
       01  SURNAME                PIC X(15).
       01  TOWN                   PIC X(15).
       01  SURNAME-SIZE           PIC 99.
       01  COMMAS                 PIC 99 VALUE 0.
       01  BADGE-LINE             PIC X(50).
       01  NEXT-PLACE             PIC 99.
       01  LOGIN                  PIC X(8).

       PROCEDURE DIVISION.
           DISPLAY 'Surname,first name,town? ' WITH NO ADVANCING
           ACCEPT TYPED
           INSPECT TYPED TALLYING COMMAS FOR ALL ','
           IF COMMAS NOT = 2
               DISPLAY 'I need three parts, with commas between'
               STOP RUN
           END-IF
           PERFORM SPLIT-LINE
           PERFORM MAKE-BADGE
           PERFORM MAKE-LOGIN
           STOP RUN.

       SPLIT-LINE.
           MOVE SPACES TO SURNAME FIRST-NAME TOWN
           UNSTRING TYPED DELIMITED BY ','
               INTO SURNAME COUNT IN SURNAME-SIZE
                    FIRST-NAME
                    TOWN
           END-UNSTRING.

       MAKE-BADGE.
           MOVE SPACES TO BADGE-LINE
           MOVE 1 TO NEXT-PLACE
           STRING FIRST-NAME DELIMITED BY '  '
                  ' ' DELIMITED BY SIZE
                  SURNAME DELIMITED BY '  '
                  ' of ' DELIMITED BY SIZE
                  TOWN DELIMITED BY '  '
               INTO BADGE-LINE WITH POINTER NEXT-PLACE
           END-STRING
           DISPLAY BADGE-LINE
           MOVE ALL '=' TO BADGE-LINE
           DISPLAY BADGE-LINE(1:NEXT-PLACE - 1).

       MAKE-LOGIN.
           MOVE FIRST-NAME(1:1) TO LOGIN
           MOVE SURNAME(1:7) TO LOGIN(2:)
           INSPECT LOGIN REPLACING ALL ' ' BY '_'
           DISPLAY 'Login ' LOGIN ' (surname of ' SURNAME-SIZE ')'.

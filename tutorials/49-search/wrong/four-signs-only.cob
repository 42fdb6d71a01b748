      * Looks at four signs of five, and so takes ..... for H.
      * refused: things that are not there
       IDENTIFICATION DIVISION.
       PROGRAM-ID. MORSE-CODE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  MORSE-DATA.
           05 FILLER  PIC X(25) VALUE 'A.-  B-...C-.-.D-.. E.   '.
           05 FILLER  PIC X(25) VALUE 'F..-.G--. H....I..  J.---'.
           05 FILLER  PIC X(25) VALUE 'K-.- L.-..M--  N-.  O--- '.
           05 FILLER  PIC X(25) VALUE 'P.--.Q--.-R.-. S... T-   '.
           05 FILLER  PIC X(25) VALUE 'U..- V...-W.-- X-..-Y-.--'.
           05 FILLER  PIC X(5)  VALUE 'Z--..'.
       01  MORSE-TABLE REDEFINES MORSE-DATA.
           05 MORSE OCCURS 26 TIMES
                   ASCENDING KEY IS MORSE-LETTER
                   INDEXED BY M.
              10 MORSE-LETTER     PIC X.
              10 MORSE-SIGNS      PIC X(4).

       01  CODE-IN.
           05 LETTER-IN           PIC X.
              88 IS-A-CODE        VALUE '.' '-'.
           05 FILLER              PIC X(4).

       PROCEDURE DIVISION.
           PERFORM ASK
           PERFORM UNTIL CODE-IN = SPACES
               IF IS-A-CODE
                   PERFORM FIND-CODE
               ELSE
                   PERFORM FIND-LETTER
               END-IF
               PERFORM ASK
           END-PERFORM
           STOP RUN.

       ASK.
           DISPLAY 'Letter or code? ' WITH NO ADVANCING
           ACCEPT CODE-IN.

       FIND-LETTER.
           SEARCH ALL MORSE
               AT END
                   DISPLAY '?'
               WHEN MORSE-LETTER(M) = LETTER-IN
                   DISPLAY MORSE-SIGNS(M)
           END-SEARCH.

       FIND-CODE.
           SET M TO 1
           SEARCH MORSE
               AT END
                   DISPLAY '?'
               WHEN MORSE-SIGNS(M) = CODE-IN(1:4)
                   DISPLAY MORSE-LETTER(M)
           END-SEARCH.

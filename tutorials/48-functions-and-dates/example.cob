      * How many days old are you?
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DAYSOLD.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  YOUR-NAME              PIC X(20).
       01  BORN                   PIC 9(8).
       01  TODAY                  PIC 9(8).
       01  PARTY                  PIC 9(8).
       01  DAYS-OLD               PIC 9(6).
       01  DAYS-OUT               PIC ZZZ,ZZ9.
       01  DATE-OUT               PIC 9999/99/99.
       01  WEEKDAY                PIC 9.
       01  DAY-DATA               VALUE 'MonTueWedThuFriSatSun'.
           05 DAY-NAME            PIC XXX OCCURS 7 TIMES.

       PROCEDURE DIVISION.
           DISPLAY 'Name? ' WITH NO ADVANCING
           ACCEPT YOUR-NAME
           DISPLAY 'Born? (YYYYMMDD) ' WITH NO ADVANCING
           ACCEPT BORN
           MOVE FUNCTION CURRENT-DATE(1:8) TO TODAY
           IF FUNCTION TEST-DATE-YYYYMMDD(BORN) NOT = 0
                   OR BORN > TODAY
               DISPLAY 'That cannot be your birthday'
               STOP RUN
           END-IF
           PERFORM COUNT-DAYS
           PERFORM FIND-WEEKDAY
           PERFORM PLAN-PARTY
           STOP RUN.

       COUNT-DAYS.
           COMPUTE DAYS-OLD = FUNCTION INTEGER-OF-DATE(TODAY)
                            - FUNCTION INTEGER-OF-DATE(BORN)
           MOVE DAYS-OLD TO DAYS-OUT
           DISPLAY FUNCTION UPPER-CASE(FUNCTION TRIM(YOUR-NAME))
               ', you are ' FUNCTION TRIM(DAYS-OUT) ' days old'.

       FIND-WEEKDAY.
           COMPUTE WEEKDAY = 1 +
               FUNCTION MOD(FUNCTION INTEGER-OF-DATE(BORN) - 1, 7)
           DISPLAY 'You were born on a ' DAY-NAME(WEEKDAY).

       PLAN-PARTY.
           COMPUTE PARTY = FUNCTION DATE-OF-INTEGER(
               FUNCTION INTEGER-OF-DATE(BORN) + 20000)
           MOVE PARTY TO DATE-OUT
           DISPLAY 'Day 20,000 is ' DATE-OUT.

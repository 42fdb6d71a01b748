      * One tool of the library. It is in when BORROWER is blank.
       01  TOOL.
           05 TOOL-CODE           PIC XXX.
           05 TOOL-NAME           PIC X(12).
           05 DAILY-FINE          PIC 9V99.
           05 BORROWER            PIC X(8).
              88 ON-THE-SHELF     VALUE SPACES.
           05 DUE-ON              PIC 9(8).

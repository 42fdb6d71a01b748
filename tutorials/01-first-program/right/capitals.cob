* In capitals, and with a paragraph name.
 IDENTIFICATION DIVISION.
 program-id. mend-me.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 data division.
 procedure division.
 MAIN-LINE.
     STOP RUN.

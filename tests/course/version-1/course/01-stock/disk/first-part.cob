       identification division.
       program-id. first-part.
       environment division.
       input-output section.
       file-control.
           select stock assign 'stock.dat' organization indexed
               record key part-no.

       data division.
       file section.
       fd  stock.
           copy part.
       procedure division.
           open input stock
           read stock
           display part-no ' ' part-name
           close stock
           stop run.

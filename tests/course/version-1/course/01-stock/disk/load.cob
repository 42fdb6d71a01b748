       identification division.
       program-id. load.
       environment division.
       input-output section.
       file-control.
           select stock assign 'stock.dat' organization indexed
               record key part-no.
           select parts assign 'parts.txt' organization line sequential.
       data division.
       file section.
       fd  stock.
           copy part.
       fd  parts.
       01  part-line pic x(14).
       procedure division.
           open input parts output stock
           read parts
           write part from part-line
           close parts stock
           stop run.

       identification division.
       program-id. rename-part.
       environment division.
       input-output section.
       file-control.
           select stock assign 'stock.dat' organization indexed
               record key part-no.
           select log assign 'log.txt' organization line sequential.
       data division.
       file section.
       fd  stock.
           copy part.
       fd  log.
       01  log-line pic x(20).
       procedure division.
           open i-o stock output log
           read stock
           display 'New name: ' with no advancing
           accept part-name
           rewrite part
           accept log-line from date yyyymmdd
           write log-line
           close stock log
           move 4 to return-code
           stop run.

       identification division.
       program-id. tagger.
       environment division.
       input-output section.
       file-control.
           select tags assign 'tags' organization line sequential.
           select old assign 'old' organization line sequential.
       data division.
       file section.
       fd  tags.
       01  tag pic x(3).
       fd  old.
       01  old-tag pic x(3).
       screen section.
       01  card line 1 column 2 pic x(3) to tag.
       procedure division.
           open input old output tags
           read old
           write tag from old-tag
           accept card
           write tag
           close old tags
           stop run.

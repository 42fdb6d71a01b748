           close old tags

"""`airledger diff`: why two versions of an inventory differ."""

"""`airledger report`: one HTML file that works offline."""

"""The sheet that the methods write on, and the sources that they cite."""

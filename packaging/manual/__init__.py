"""The scripts that write and check the manual. `__main__` lists them."""

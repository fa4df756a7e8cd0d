"""`python -m rotgrid`, for when the `rotgrid` command is not on the PATH."""

from rotgrid.cli.main import main

if __name__ == "__main__":
    main()

"""`python -m symsolve`, for when the command is not on the PATH."""

from symsolve._cli.main import main

if __name__ == "__main__":
    main()

"""Turns a solution into sheets: prose, maths and figures, in no particular markup."""

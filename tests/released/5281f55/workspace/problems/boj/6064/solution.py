# Problem boj/6064, Cain Calendar.
import sys

# from snippets import crt, egcd, inverse


def main():
    tokens = sys.stdin.read().split()


main()

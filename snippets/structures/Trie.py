from collections.abc import Iterable, Sequence
from typing import Any

from snippets.strings._symbols import _symbol, _symbols


class Trie:
    """A multiset of words, searched by prefix. It starts with the given words.
    Each prefix is a node, numbered as it first appears; the empty prefix is node 0.
    `word in trie` tells whether it has the word. Below, L is the length of the argument.

    Range: a word is a text, or a sequence of hashable letters. Time: O(total length) to build.
    """

    def __init__(self, words: Iterable[Sequence[Any]] = ()) -> None:
        self._ending, self._passing = [0], [0]
        # Most nodes have one child, which is the next node. Only other children need a dict.
        self._next_letter: list[Any] = [self]  # a trie is no letter, so it stands for none
        self._others: list[Any] = [None]
        for word in words:
            self.add(word)

    def _follow(self, node: int, letter: Any) -> int:
        if self._next_letter[node] == letter:
            return node + 1
        others = self._others[node]
        return -1 if others is None else others.get(letter, -1)

    def _find(self, word: Sequence[Any]) -> int:
        node = 0
        for letter in _symbols(word):
            node = self._follow(node, letter)
            if node < 0:
                break
        return node

    def add(self, word: Sequence[Any]) -> int:
        """Add one copy of word, and return its node.

        Time: O(L).
        """
        node = 0
        self._passing[0] += 1
        for letter in _symbols(word):
            child = self._follow(node, letter)
            if child < 0:
                child = len(self._ending)
                if child == node + 1:
                    self._next_letter[node] = letter
                elif self._others[node] is None:
                    self._others[node] = {letter: child}
                else:
                    self._others[node][letter] = child
                self._ending.append(0)
                self._passing.append(0)
                self._next_letter.append(self)
                self._others.append(None)
            node = child
            self._passing[node] += 1
        self._ending[node] += 1
        return node

    def remove(self, word: Sequence[Any]) -> bool:
        """Remove one copy of word, and return whether there was one.

        Time: O(L).
        """
        if not self.count(word):
            return False
        node = 0
        self._passing[0] -= 1
        for letter in _symbols(word):
            node = self._follow(node, letter)
            self._passing[node] -= 1
        self._ending[node] -= 1
        return True

    def count(self, word: Sequence[Any]) -> int:
        """Return how many copies of word there are.

        Time: O(L).
        """
        return self.count_at(self._find(word))

    def count_prefix(self, prefix: Sequence[Any]) -> int:
        """Return how many words start with prefix, counting each copy.

        Time: O(L).
        """
        return self.count_under(self._find(prefix))

    def child(self, node: int, letter: Any) -> int:
        """Return the node of this node's prefix and one more letter, or -1 if no word starts so.

        Range: a node, or -1 for none. Time: O(1).
        """
        child = self._follow(node, _symbol(letter)) if node >= 0 else -1
        return child if self.count_under(child) else -1

    def count_at(self, node: int) -> int:
        """Return how many words are this node's prefix.

        Range: a node, or -1 for none. Time: O(1).
        """
        return self._ending[node] if node >= 0 else 0

    def count_under(self, node: int) -> int:
        """Return how many words start with this node's prefix.

        Range: a node, or -1 for none. Time: O(1).
        """
        return self._passing[node] if node >= 0 else 0

    def __contains__(self, word: Sequence[Any]) -> bool:
        return self.count(word) > 0

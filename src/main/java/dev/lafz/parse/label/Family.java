package dev.lafz.parse.label;

import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.Tree;
import java.util.Arrays;

/** A tree with the ways to get about in it. A missing relative is {@link Sentence#none}. */
final class Family {
  final Sentence sentence;
  final int[] head;
  final int[] firstChild;
  final int[] lastChild;
  final int[] previousSibling;
  final int[] nextSibling;

  /** The tags of a word's dependents, as a set. */
  final int[] childTags;

  /** How many of a word's later siblings are nominals without a postposition. */
  final int[] bareAfter;

  Family(Sentence sentence, int[] heads) {
    this.sentence = sentence;
    int none = sentence.none();
    head = new int[none + 1];
    Arrays.fill(head, none);
    firstChild = head.clone();
    lastChild = head.clone();
    previousSibling = head.clone();
    nextSibling = head.clone();
    childTags = new int[none + 1];
    bareAfter = new int[none + 1];
    for (int word = heads.length - 1; word >= 0; word--) {
      int parent = heads[word];
      if (parent != Tree.NO_HEAD) {
        int next = firstChild[parent];
        head[word] = parent;
        nextSibling[word] = next;
        firstChild[parent] = word;
        childTags[parent] |= sentence.tag(word).bit();
        if (next == none) {
          lastChild[parent] = word;
        } else {
          previousSibling[next] = word;
          bareAfter[word] = bareAfter[next] + (sentence.isBareNominal(next) ? 1 : 0);
        }
      }
    }
  }
}

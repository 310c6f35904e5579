import { CommitSnapshot } from "./commit.js";
import { FolderSnapshot } from "./folder.js";
import { memorySnapshot } from "./memory.js";
import type { PortableSnapshot, Snapshot } from "./snapshot.js";

/** The same snapshot on another thread, without listing its files again. */
export function reopenSnapshot(portable: PortableSnapshot): Snapshot {
  switch (portable.kind) {
    case "folder":
      return new FolderSnapshot(portable.root, portable.paths);
    case "commit":
      return new CommitSnapshot(portable.repository, portable.ids);
    case "memory":
      return memorySnapshot(portable.contents);
  }
}

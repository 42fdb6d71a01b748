//! `recover`, which brings back text that was left unsaved, or throws it away.

use super::invocation::{CommandResult, Invocation};
use crate::workstation::autosave::{Autosave, LeftBehind};
use crate::workstation::outbox::{Outbox, View};
use crate::workstation::tutorial::Tutorial;
use crate::workstation::workspace::Workspace;

pub fn recover(
    autosave: &mut Autosave,
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let is_discarded = match call.name() {
        None => false,
        Some(word) if word.eq_ignore_ascii_case("discard") => true,
        Some(_) => return Err("write it as `recover`, or `recover discard`".into()),
    };
    let mut left = autosave.find_left_behind(&workspace.disks, outbox);
    if left.is_empty() {
        return Err(match left.advice_on_other_folders() {
            Some(advice) => format!("no text of this folder was left unsaved. {advice}").into(),
            None => "no text was left unsaved".into(),
        });
    }
    if is_discarded {
        discard(&mut left, outbox, call)?;
    } else {
        bring_back(&mut left, autosave, workspace, tutorial, outbox)?;
    }
    autosave.set_recoverable(&left);
    Ok(())
}

fn discard(left: &mut LeftBehind, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    call.confirm(format!("Throw away the unsaved text of {} for good?", left.names().join(", ")))?;
    while !left.is_empty() {
        left.discard_newest()?;
    }
    outbox.info("It is thrown away.");
    Ok(())
}

/// Brings back what the latest session left.
fn bring_back(
    left: &mut LeftBehind,
    autosave: &mut Autosave,
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    outbox: &mut Outbox,
) -> CommandResult {
    let Workspace { documents, disks, .. } = workspace;
    let is_elsewhere = left.folder() != disks.user().root();
    if is_elsewhere {
        disks.user_mut().mount(left.folder())?;
        documents.rename_after_mount(disks.user());
    }
    let restored = left.restore_newest(documents, disks.user());
    let mut report = format!("Brought back {}, not yet saved.", restored.names.join(", "));
    if is_elsewhere {
        report += &format!(" Its folder, {}, is now drive 0.", left.folder().display());
    }
    for path in restored.lost_paths {
        report += &format!(" It was {path}, whose folder is gone.");
    }
    // The old recovery file goes only once the text is safe in this session's own.
    autosave.save_now(workspace, tutorial, outbox);
    if autosave.alarm().is_none() {
        left.discard_newest()?;
    } else {
        left.skip_newest();
    }
    if !left.is_empty() {
        report += " There is older text too: `recover` again.";
    }
    outbox.show(View::Text);
    outbox.success(report);
    Ok(())
}

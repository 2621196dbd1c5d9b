export function saveFile(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  // Safari starts to read it only after it has asked.
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, 60_000);
}

"""`make` writes archives with zipfile, in the current folder. `read FILE` says what zipfile finds in one."""

import hashlib
import json
import sys
import zipfile

CONTENTS = {
    "a.txt": b"alpha " * 100_000,
    "empty": b"",
    "folder/": b"",
    "folder/\u65e5\u672c caf\u00e9.bin": bytes(range(256)),
}
METHODS = {zipfile.ZIP_STORED: "stored", zipfile.ZIP_DEFLATED: "deflated"}


class Pipe:
    """Where it cannot seek, zipfile writes data descriptors."""

    def __init__(self, file):
        self.write, self.flush = file.write, file.flush


def write(target, method=zipfile.ZIP_DEFLATED, contents=CONTENTS, comment=b"", mode="w"):
    with zipfile.ZipFile(target, mode) as archive:
        archive.comment = comment
        for name, content in contents.items():
            info = zipfile.ZipInfo(name, (2031, 12, 30, 23, 58, 46))
            info.comment = b"about it"
            archive.writestr(info, content, method)


def make():
    write("stored.zip", zipfile.ZIP_STORED)
    write("commented.zip", comment=b"note " * 13_107)
    write("empty.zip", contents={})
    write("many.zip", zipfile.ZIP_STORED, {str(index): b"" for index in range(65_536)})
    with open("piped.zip", "wb") as file:
        write(Pipe(file))
    with open("appended.zip", "wb") as file:
        file.write(b"#!/bin/sh\n")
    write("appended.zip", mode="a")
    zipfile.ZIP64_LIMIT = 10
    write("zip64.zip")


def read(path):
    with zipfile.ZipFile(path) as archive:
        entries = [
            {
                "name": info.filename,
                "size": info.file_size,
                "method": METHODS[info.compress_type],
                "crc": info.CRC,
                "time": list(info.date_time),
                "sha1": hashlib.sha1(archive.read(info)).hexdigest(),
            }
            for info in archive.infolist()
        ]
    json.dump(entries, sys.stdout)


{"make": make, "read": read}[sys.argv[1]](*sys.argv[2:])

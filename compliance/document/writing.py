"""Plain data as YAML that reads back as the same text."""

from typing import Any

import yaml


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        """Our reader never retypes a number, so `0.4` needs no quotes."""
        tag = super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]
        return self.DEFAULT_SCALAR_TAG if tag.endswith((":int", ":float")) else tag

    def represent_int(self, data: int) -> Any:
        return self.represent_str(str(data))


_Dumper.add_representer(int, _Dumper.represent_int)


def as_yaml(data: Any) -> bytes:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=1000).encode()

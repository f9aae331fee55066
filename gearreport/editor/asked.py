"""The body of a request, checked before anything uses it."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, NonNegativeInt, StringConstraints

from gearreport.case import limits
from gearreport.common.language import Language
from gearreport.editor.folder import Draft

BYTES = 8 * limits.FILE_BYTES  # JSON may spend six on a character
Short = Annotated[str, StringConstraints(max_length=limits.NAME_LENGTH)]
Long = Annotated[str, StringConstraints(max_length=limits.TEXT_LENGTH)]


class Change(BaseModel):
    path: list[Long | NonNegativeInt] = Field(min_length=1, max_length=limits.NESTING)
    value: Annotated[str, StringConstraints(max_length=limits.FILE_BYTES)] | dict[Literal[""], None] | None


class Asked(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False)

    language: Language = "ru"
    name: Short = ""
    text: str = Field("", max_length=limits.FILE_BYTES)
    version: Short = ""
    note: Short = ""
    changes: list[Change] = Field([], max_length=200)
    crowning: float = Field(0, ge=0, le=10)

    @property
    def draft(self) -> Draft:
        return Draft(self.name, self.text, self.version, self.note)

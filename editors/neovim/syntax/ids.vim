" An IDS is highlighted as XML.
runtime! syntax/xml.vim

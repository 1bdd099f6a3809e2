;;; aozora-ts-mode.el --- Aozora Bunko notation -*- lexical-binding: t; coding: utf-8 -*-

;; Package-Requires: ((emacs "29.1"))

;;; Commentary:

;; `aozora-ts setup emacs' installs this mode with its grammar.

;;; Code:

(require 'treesit)

(defvar eglot-server-programs)

(defvar aozora-ts-mode-server '("aozora-ts" "lsp" "--stdio")
  "The command that starts the language server.")

(defconst aozora-ts-mode--folder
  (file-name-directory (or load-file-name buffer-file-name)))

(add-to-list 'treesit-language-source-alist
             (list 'aozora (expand-file-name "../.." aozora-ts-mode--folder)))

(defun aozora-ts-mode--query (name)
  "Read the query NAME that lies beside this file."
  (with-temp-buffer
    (insert-file-contents (expand-file-name name aozora-ts-mode--folder))
    (buffer-string)))

(defun aozora-ts-mode--headings ()
  "The headings of the buffer, for Imenu."
  (mapcar (lambda (node) (cons (string-trim (treesit-node-text node t)) (treesit-node-start node)))
          (mapcan (lambda (capture) (and (eq (car capture) 'name) (list (cdr capture))))
                  (treesit-query-capture 'aozora (aozora-ts-mode--query "tags.scm")))))

(defun aozora-ts-mode--start (coding)
  "The start of the buffer's file, read as CODING."
  (let ((file buffer-file-name))
    (with-temp-buffer
      (set-buffer-multibyte nil)
      (when (file-readable-p file)
        (insert-file-contents-literally file nil 0 2000))
      (decode-coding-string (buffer-string) coding))))

(defun aozora-ts-mode--shift-jis-p ()
  "Whether the buffer's file is Japanese in Shift_JIS, and was not read so."
  (let ((kana "[ぁ-ん]\\{2\\}"))
    (and (not (string-match-p kana (buffer-substring-no-properties (point-min) (min (point-max) 2000))))
         (not (string-match-p kana (aozora-ts-mode--start 'utf-8)))
         (string-match-p kana (aozora-ts-mode--start 'cp932)))))

(defun aozora-ts-mode--ours-p ()
  "Whether the buffer is a text file under an aozora.toml, or a work with a legend."
  (and buffer-file-name
       (string-suffix-p ".txt" buffer-file-name)
       (not (file-remote-p buffer-file-name))
       (or (locate-dominating-file buffer-file-name "aozora.toml")
           (string-search "【テキスト中に現れる記号について】"
                          (concat (aozora-ts-mode--start 'utf-8) (aozora-ts-mode--start 'cp932))))))

(defvar aozora-ts-mode-syntax-table
  (let ((table (make-syntax-table text-mode-syntax-table)))
    ;; What is completed starts after these.
    (dolist (sign '(?＃ ?# ?※ ?｜))
      (modify-syntax-entry sign "." table))
    table))

;;;###autoload
(define-derived-mode aozora-ts-mode text-mode "Aozora"
  "Major mode for Aozora Bunko notation."
  (when (and buffer-file-name (not (buffer-modified-p)) (aozora-ts-mode--shift-jis-p))
    (let ((coding-system-for-read 'cp932))
      (revert-buffer t t t)))
  (remove-hook 'completion-at-point-functions 'ispell-completion-at-point t)
  (when (treesit-ready-p 'aozora)
    (treesit-parser-create 'aozora)
    (setq-local treesit-font-lock-feature-list '((notation)))
    (setq-local treesit-font-lock-settings
                (treesit-font-lock-rules :language 'aozora :feature 'notation :override t
                                         (aozora-ts-mode--query "highlights.scm")
                                         ;; Where a | is a slip, the server says so.
                                         :language 'aozora :feature 'notation :override t
                                         '(((lookalike) @font-lock-bracket-face
                                            (:equal @font-lock-bracket-face "|")))))
    (treesit-major-mode-setup)
    (setq-local imenu-create-index-function #'aozora-ts-mode--headings)))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.aozora\\(\\.txt\\)?\\'" . aozora-ts-mode))
(add-to-list 'magic-mode-alist '(aozora-ts-mode--ours-p . aozora-ts-mode))

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs
               (cons 'aozora-ts-mode (lambda (&rest _) aozora-ts-mode-server))))

(provide 'aozora-ts-mode)
;;; aozora-ts-mode.el ends here

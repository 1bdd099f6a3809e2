;;; aozora-ts-mode.el --- Aozora Bunko notation -*- lexical-binding: t -*-

;; Package-Requires: ((emacs "29.1"))

;;; Code:

(require 'treesit)

(defconst aozora-ts-mode--folder
  (file-name-directory (or load-file-name buffer-file-name)))

(add-to-list 'treesit-language-source-alist
             (list 'aozora (expand-file-name "../.." aozora-ts-mode--folder)))

(defun aozora-ts-mode--highlights ()
  "Read the query that lies beside this file."
  (with-temp-buffer
    (insert-file-contents (expand-file-name "highlights.scm" aozora-ts-mode--folder))
    (buffer-string)))

;;;###autoload
(define-derived-mode aozora-ts-mode text-mode "Aozora"
  "Major mode for Aozora Bunko notation."
  (when (treesit-ready-p 'aozora)
    (treesit-parser-create 'aozora)
    (setq-local treesit-font-lock-feature-list '((notation)))
    (setq-local treesit-font-lock-settings
                (treesit-font-lock-rules :language 'aozora :feature 'notation :override t
                                         (aozora-ts-mode--highlights)))
    (treesit-major-mode-setup)))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.aozora\\(\\.txt\\)?\\'" . aozora-ts-mode))

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '(aozora-ts-mode "aozora-ts" "lsp" "--stdio")))

(provide 'aozora-ts-mode)
;;; aozora-ts-mode.el ends here
